package binnacle.sc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.IntBuffer;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;

// [utest->req~renderer-allocates-nothing~1]
class PreloaderTest {
    @Test
    void everyClassThatAContextReachesHasItsLiteralsInterned() {
        Preloader preloader = of(GlContext.class.getName());
        assertThat(preloader.strings).contains("no such buffer", "a tile could not be drawn");
        // This class's own literal was interned, so an equal one that is held must be the same object.
        assertThat(preloader.strings.get(preloader.strings.indexOf("no such buffer")))
                .isSameAs("no such buffer");
    }

    @Test
    void otherPeoplesClassesAndMissingOnesAreLeftAlone() {
        assertThat(of(Test.class.getName(), Condition.class.getName(), "binnacle.Missing").strings)
                .isEqualTo(of().strings);
    }

    @Test
    void aClassOfTheJdkBringsItsSuperclassesButNotWhatItNames() {
        assertThat(of(IntBuffer.class.getName()).strings)
                .contains("[pos=")
                .anyMatch(literal -> literal.startsWith("newLimit > capacity"))
                .noneMatch(literal -> literal.contains("java.util.Objects"));
    }

    private static Preloader of(String... classes) {
        StackTraceElement[] stack = new StackTraceElement[classes.length];
        for (int i = 0; i < classes.length; i++) {
            stack[i] = new StackTraceElement(classes[i], "main", null, 0);
        }
        Preloader preloader = new Preloader(stack);
        preloader.run();
        return preloader;
    }
}
