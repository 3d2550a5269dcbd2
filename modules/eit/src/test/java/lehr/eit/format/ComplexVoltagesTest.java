package lehr.eit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.Protocol;
import lehr.files.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to write the readings 1+2j, -3-4j, 5+0j and 7-8j, of two patterns on two channels. */
class ComplexVoltagesTest {
    private static final Protocol PROTOCOL = Protocol.singleEnded(new PatternTable(2, new double[] {1, -1, -1, 1}));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pattern,e-1:re,e-1:im,e-2:re,e-2:im/1,1,2,-3,-4/2,5,0,7,-8",
                "pattern,e-2:im,e-1:im,e-1:re,e-2:re/2,-8,0,5,7/1,-4,2,1,-3",
                "Re(U2);Re(U1);Im(U1);Im(U2)/-3,0;1,0;2,0;-4,0/7,0;5,0;0,0;-8,0",
                "imag,real/2,1/-4,-3/0,5/-8,7",
                "real,1,-3,5,7/imag,2,-4,0,-8",
                "1+2i,-3-4i/5+0i,7-8i",
                "1+2i,-3-4i/5,7-8i",
                "1+2i,\u22123\u22124i/5+0i,7\u22128i",
                "pattern,e1,e2/1,(1+2j),(-3-4j)/2,(5+0j),(7-8j)",
                " (1.0e+00+2.0e+00j)  (-30e-01+-4.0e+00j)/ (5.0e+00+0.0e+00j)  (7.0e+00-80e-01j)",
                "1.0 + 2.0im\t-3.0 - 4.0im/5.0 + 0.0im\t7.0 - 8.0im"
            })
    void everyLayoutGivesTheSameFrame(String text) throws IOException {
        List<Phasors> frames = read(text);
        assertThat(frames).hasSize(1);
        assertThat(frames.get(0).real()).containsExactly(1, -3, 5, 7);
        assertThat(frames.get(0).imaginary()).containsExactly(2, -4, 0, -8);
    }

    @Test
    void aReadingThatLacksOnePartIsMissing() throws IOException {
        assertThat(read("re,im/1,2/-3,NaN/5,0/7,-8").get(0).real()).containsExactly(1, Double.NaN, 5, 7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e1:re,e1:im,e2:re/1,2,-3/5,0,7 | has no partner
            e1:re,e1:im,e2:re,e3:im/1,2,-3,-4/5,0,7,-8 | has no partner
            magnitude,phase/1,2/3,4/5,0/7,8 | holds a phase
            magnitude,imag/1,2/3,4/5,0/7,8 | has no partner
            real,1,-3,5,7/imag,2,-4,0,-8/real,1,-3,5,7 | as many of each
            (1,2) (-3,-4)/(5,0) (7,-8) | expected the form 0.1+0.02j
            1,5+2,5i;-3,5-4,5i/5,5+0,5i;7,5-8,5i | expected the form 0.1+0.02j
            1,5+2i;-3,5-4i/5,5+0i;7,5-8i | expected the form 0.1+0.02j
            """)
    void whatCannotBeToldIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private List<Phasors> read(String text) throws IOException {
        return PatternFiles.complexVoltages(
                Files.writeString(folder.resolve("v.csv"), text.replace('/', '\n') + "\n"), PROTOCOL);
    }
}
