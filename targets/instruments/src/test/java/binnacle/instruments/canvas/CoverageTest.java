package binnacle.instruments.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoverageTest {
    @Test
    void theSharesOfATriangleAddUpToItsArea() {
        Random random = new Random(1);
        Coverage coverage = new Coverage();
        float[] row = new float[Coverage.SIDE];
        for (int i = 0; i < 200; i++) {
            double[] p = random.doubles(6, 1, 39).toArray();
            coverage.point(p[0], p[1]);
            coverage.point(p[2], p[3]);
            coverage.point(p[4], p[5]);
            coverage.close();
            double sum = 0;
            for (int y = 0; y < 40; y++) {
                coverage.takeRow(y, 40, row);
                for (int x = 0; x < 40; x++) {
                    sum += row[x];
                }
            }
            double area = Math.abs((p[2] - p[0]) * (p[5] - p[1]) - (p[4] - p[0]) * (p[3] - p[1])) / 2;
            assertThat(sum).as(Arrays.toString(p)).isCloseTo(area, within(0.001));
        }
    }
}
