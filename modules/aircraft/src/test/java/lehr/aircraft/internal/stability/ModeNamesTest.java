package lehr.aircraft.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Matrices whose roots can be read off: a block (a, b; -b, a) has the pair a + bi. */
class ModeNamesTest {
    private static void pair(double[][] matrix, int at, double real, double imaginary) {
        matrix[at][at] = real;
        matrix[at + 1][at + 1] = real;
        matrix[at][at + 1] = imaginary;
        matrix[at + 1][at] = -imaginary;
    }

    @Test
    void anAftCentreOfGravityAndAJoinedRollAndSpiralAreNamed() {
        double[][] matrix = new double[8][8];
        matrix[0][0] = -9;
        matrix[1][1] = 0.25;
        pair(matrix, 2, -0.5, 0.5);
        pair(matrix, 4, -4, 0.5);
        pair(matrix, 6, -1, 3);
        assertThat(ModeNames.roots(matrix))
                .extracting(root -> root.name() + " " + Math.round(100 * root.real()))
                .containsExactly(
                        "short period -900", "short period 25", "phugoid -50", "dutch roll -100", "roll-spiral -400");
    }
}
