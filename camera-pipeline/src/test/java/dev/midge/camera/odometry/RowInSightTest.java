package dev.midge.camera.odometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.midge.camera.flow.FinePicture;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowInSightTest {
    @Test
    void theSpanHoldsEveryCellInSightAndFewOthers() {
        Random random = new Random(1);
        FinePicture picture = new FinePicture(40, 30);
        GroundView view = new GroundView(40, 30, 1, new float[GroundView.FLOATS]);
        RowInSight sight = new RowInSight(60);
        float[] columns = new float[60];
        int inSight = 0;
        int inSpans = 0;
        for (int trial = 0; trial < 500; trial++) {
            view.values[GroundView.X] = random.nextFloat(20, 40);
            view.values[GroundView.Y] = random.nextFloat(20, 40);
            for (int value = GroundView.RISE; value <= GroundView.PITCH; value++) {
                view.values[value] =
                        random.nextInt(3) * random.nextFloat(-0.4f, 0.4f) * (value == GroundView.YAW ? 4 : 1);
            }
            view.update();
            for (int x = 0; x < 60; x++) {
                sight.look(picture, view, x);
                inSpans += Math.max(0, sight.end - sight.start);
                for (int y = 0; y < 60; y++) {
                    view.project(x, y, columns, new float[60]);
                    if (!Float.isNaN(columns[y])) {
                        assertThat(y >= sight.start && y < sight.end)
                                .as("trial %d", trial)
                                .isTrue();
                        inSight++;
                    }
                }
            }
        }
        assertThat(inSpans).isBetween(100_000, inSight * 12 / 10);
    }
}
