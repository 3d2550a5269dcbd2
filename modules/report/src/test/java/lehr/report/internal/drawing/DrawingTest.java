package lehr.report.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import lehr.files.Numbers;
import org.junit.jupiter.api.Test;

class DrawingTest {

    @Test
    void imageIoReadsBackEveryPixel() throws IOException {
        Bitmap bitmap = new Bitmap(37, 11);
        Random random = new Random(1);
        Arrays.setAll(bitmap.rgb, i -> random.nextInt(1 << 24));
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(bitmap.png()));
        assertThat(Arrays.stream(read.getRGB(0, 0, 37, 11, null, 0, 37))
                        .map(argb -> argb & 0xffffff)
                        .toArray())
                .isEqualTo(bitmap.rgb);
    }

    @Test
    void axesMarkRoundNumbers() {
        assertThat(new Axis(0.005, 0.3815, false).ticks())
                .extracting(Numbers::brief)
                .containsExactly("0.1", "0.2", "0.3");
        assertThat(new Axis(1e-5, 2e-2, true).ticks())
                .extracting(Numbers::brief)
                .containsExactly("1e-5", "0.0001", "0.001", "0.01");
        assertThat(new Axis(28, 300, true).ticks()).extracting(Numbers::brief).containsExactly("50", "100", "200");
        assertThat(new Axis(4, 4, false).share(4)).isEqualTo(0.5);
    }

    @Test
    void aChartLeavesOutWhatItCannotShow() {
        String svg = Chart.overTemperature("y")
                .logY()
                .line("a", new double[] {1, 2, 0}, new double[] {Double.NaN, -1, 3})
                .svg()
                .toString();
        assertThat(svg).contains("d=\"\"").doesNotContain("NaN", "Infinity");
    }

    @Test
    void aUsersTextStaysText() {
        String text = "<script>\"&";
        String html = new Page(text, text)
                .section(text)
                .figure(text, new Chart(text, text).svg(), text)
                .table(List.of(text), List.of(List.of(text)))
                .html();
        assertThat(html).doesNotContain("<script").contains("<title>&lt;script&gt;&quot;&amp;</title>");
    }
}
