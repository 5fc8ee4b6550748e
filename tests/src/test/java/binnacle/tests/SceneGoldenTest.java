package binnacle.tests;

import binnacle.certification.Goldens;
import binnacle.sc.GlContext;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.Showcase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The renderer's bits, which are the same on every machine and change only on purpose. */
// [utest->req~accepted-pictures~1]
class SceneGoldenTest {
    private final Goldens goldens =
            new Goldens(Checkout.path("tests/goldens/scenes"), Checkout.path("tests/target/golden-failures"));

    @ParameterizedTest
    @EnumSource
    void aSceneIsDrawnAsAccepted(Showcase scene) {
        try (GlContext gl = new GlContext(Frames.plain(320, 240))) {
            goldens.check(scene.label(), Frames.draw(scene, gl, 2));
        }
    }
}
