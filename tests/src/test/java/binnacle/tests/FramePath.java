package binnacle.tests;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Every method of ours that a frame can reach, through overrides too, and the calls among them that allocate. */
final class FramePath {
    /** Reached only while calls are being recorded, or a source is being inspected. */
    private static final Set<String> OFF_THE_PATH =
            Set.of("binnacle.sc.state.CallReporter", "binnacle.flightdata.feed.Tally");

    private static final String ALLOCATING = String.join(
            "|",
            ".*\\.<init>",
            "java\\.util\\.(stream\\..*|\\w*(List|Map|Set|Queue|Deque|Collection|Collections|Iterator|Optional\\w*))\\.(?!get$|size$).*",
            "java\\.util\\.Arrays\\.(copyOf.*|asList|stream|toString|sort)",
            "java\\.lang\\.(Boolean|Byte|Character|Short|Integer|Long|Float|Double)\\.(valueOf|to\\w*String)",
            "java\\.lang\\.String(Builder|Buffer)\\..*",
            "java\\.lang\\.String\\.(?!length|charAt|isEmpty|equals|hashCode|indexOf|startsWith|endsWith).*",
            "java\\.lang\\.StrictMath\\.(sin|cos|tan)",
            ".*\\.(clone|values|iterator)");

    private final JavaClasses classes;
    private final Set<JavaMethod> reached = new HashSet<>();

    FramePath(JavaClasses classes) {
        this.classes = classes;
    }

    /** Adds what can be reached from those methods of a class whose names match. */
    void follow(String className, String methodNames) {
        Deque<JavaMethod> open = new ArrayDeque<>(classes.get(className).getAllMethods().stream()
                .filter(method -> method.getName().matches(methodNames))
                .toList());
        while (!open.isEmpty()) {
            JavaMethod method = open.pop();
            String owner = method.getOwner().getName();
            if (owner.startsWith("binnacle.") && !OFF_THE_PATH.contains(owner) && reached.add(method)) {
                method.getMethodCallsFromSelf().stream()
                        .flatMap(FramePath::callees)
                        .forEach(open::add);
            }
        }
    }

    int size() {
        return reached.size();
    }

    List<String> offences() {
        return reached.stream()
                .flatMap(method -> method.getCallsFromSelf().stream().filter(call -> isOffence(method, call)))
                .map(JavaCall::getDescription)
                .sorted()
                .toList();
    }

    /** An exception ends the frame, so it and its message may be made. */
    private static boolean isOffence(JavaMethod method, JavaCall<?> call) {
        JavaClass owner = call.getTargetOwner();
        boolean throwing = method.getConstructorCallsFromSelf().stream()
                .anyMatch(made -> made.getTargetOwner().isAssignableTo(Throwable.class));
        boolean excused =
                throwing && (owner.isAssignableTo(Throwable.class) || owner.isEquivalentTo(StringBuilder.class));
        return !excused && (owner.getName() + "." + call.getName()).matches(ALLOCATING);
    }

    private static Stream<JavaMethod> callees(JavaMethodCall call) {
        JavaClass owner = call.getTargetOwner();
        Stream<JavaMethod> overrides = owner.getAllSubclasses().stream()
                .filter(subclass -> owner.getName().startsWith("binnacle."))
                .flatMap(subclass -> subclass.getMethods().stream())
                .filter(method -> method.getName().equals(call.getName())
                        && method.getRawParameterTypes().equals(call.getTarget().getRawParameterTypes()));
        return Stream.concat(call.getTarget().resolveMember().stream(), overrides);
    }
}
