package binnacle.sc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

// [utest->req~renderer-allocates-nothing~1]
class LiteralsTest {
    @Test
    void everyClassThatAContextReachesHasItsLiteralsInterned() {
        Literals literals = of(GlContext.class.getName());
        assertThat(literals.strings).contains("no such buffer", "a tile could not be drawn");
        // This class's own literal was interned, so an equal one that is held must be the same object.
        assertThat(literals.strings.get(literals.strings.indexOf("no such buffer")))
                .isSameAs("no such buffer");
    }

    @Test
    void otherPeoplesClassesAndMissingOnesAreLeftAlone() {
        assertThat(of(Test.class.getName(), String.class.getName(), "binnacle.Missing").strings)
                .isEmpty();
    }

    private static Literals of(String... classes) {
        StackTraceElement[] stack = new StackTraceElement[classes.length];
        for (int i = 0; i < classes.length; i++) {
            stack[i] = new StackTraceElement(classes[i], "main", null, 0);
        }
        Literals literals = new Literals(stack);
        literals.intern();
        return literals;
    }
}
