package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Opens each kind of report in headless Chromium. */
class BrowserTest {
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        if (browser != null) {
            return;
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(Lehr.onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Lehr.onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static void open(Lehr run) {
        browser.get(run.succeeded().folder().resolve("report.html").toUri().toString());
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    private static List<String> headings(Lehr run) {
        open(run);
        assertThat(browser.findElements(By.tagName("svg")))
                .isNotEmpty()
                .allMatch(svg -> svg.getSize().getHeight() > 100);
        return browser.findElements(By.cssSelector("h1,h2,h3")).stream()
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void aReconstruction() {
        assertThat(headings(Lehr.run(folder, "eit reconstruct --evaluations 5000", Lehr.THREE_SLICES)))
                .contains(
                        "Conductivity (S/m)",
                        "Crystallization factors",
                        "Measured against modelled voltages",
                        "Cost",
                        "Acceptance",
                        "Conjugate-gradient iterations",
                        "Settings");
        assertThat(browser.findElement(By.tagName("svg")).getText().split("\\s+"))
                .contains("S/m", "1", "17", "32");
    }

    @Test
    @Tag("study")
    void aSolidThatTurns() throws IOException {
        open(Lehr.run(folder.resolve("out"), SolidImagingTest.smallCylinder(folder) + " --evaluations 100"));
        WebElement canvas = browser.findElement(By.tagName("canvas"));
        // The mean column of the resistive ball's blue pixels, from the middle.
        DoubleSupplier ball = () -> ((Number) browser.executeScript("""
                const {width, height} = arguments[0];
                const rgba = arguments[0].getContext('2d').getImageData(0, 0, width, height).data;
                let sum = 0, count = 0;
                for (let i = 0; i < rgba.length; i += 4) {
                  if (rgba[i + 3] == 255 && rgba[i + 2] > rgba[i] + 30) { sum += i / 4 % width; count++; }
                }
                return sum / count - width / 2;
                """, canvas)).doubleValue();
        double first = ball.getAsDouble();
        assertThat(first).isGreaterThan(100);
        canvas.sendKeys(Keys.ARROW_RIGHT.toString().repeat(25));
        assertThat(ball.getAsDouble()).as("after half a turn").isCloseTo(-first, within(20.0));
        new Actions(browser)
                .dragAndDropBy(canvas, -188, 0)
                .dragAndDropBy(canvas, -188, 0)
                .perform();
        assertThat(ball.getAsDouble()).as("dragged back").isCloseTo(first, within(20.0));
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .noneMatch(entry -> entry.getLevel() == Level.SEVERE);
    }

    @Test
    @Tag("study")
    void anAircraft() {
        assertThat(headings(Lehr.run(
                        folder,
                        "aircraft optimize --evaluations 1000",
                        Lehr.ROOT.resolve("examples/aircraft/aerodesign.toml"))))
                .contains(
                        "Three-view",
                        "Every margin",
                        "Span load against stall",
                        "Drag polar",
                        "Take-off run",
                        "Payload against density altitude",
                        "Strategy III",
                        "Dimensional sum against payload");
    }

    @Test
    void anAvlGeometry() {
        Path examples = Lehr.ROOT.resolve("examples/aircraft");
        assertThat(headings(Lehr.run(
                        folder,
                        "aircraft analyze --speed 14 --trim elevator --mass",
                        examples.resolve("trainer.mass"),
                        examples.resolve("trainer.avl"))))
                .contains("The lattice", "Span loading", "Polar", "Trim", "Root locus", "Derivatives");
    }

    @Test
    void aStudy() {
        assertThat(headings(
                        Lehr.run(folder, "bench run --function sphere --algorithm auto,corana --dimension 3 --runs 3")))
                .contains("Ranks", "Its final errors", "Rank-sum tests");
    }

    @Test
    void aMinimum() {
        assertThat(headings(Lehr.run(
                        folder, "minimize --formula cos(9*x1) --dimension 1 --lower 0 --upper 3 --algorithm cobweb")))
                .contains("The best point", "Local minima");
    }

    @Test
    void aSeriesWhoseSliderWorks() {
        assertThat(headings(Lehr.run(
                        folder, "eit reconstruct --evaluations 6000", Lehr.ROOT.resolve("examples/eit/thorax.toml"))))
                .contains("Series");
        browser.findElement(By.tagName("input")).sendKeys(Keys.HOME);
        String first = browser.findElement(By.tagName("image")).getDomAttribute("href");
        browser.findElement(By.tagName("input")).sendKeys(Keys.END);
        assertThat(browser.findElement(By.tagName("figcaption")).getText()).isEqualTo("Frame 6 of 6");
        assertThat(browser.findElement(By.tagName("image")).getDomAttribute("href"))
                .startsWith("data:image/png")
                .isNotEqualTo(first);
    }

    @Test
    @Tag("study")
    void aChestWhoseFilmPlays() throws IOException {
        Lehr run = Lehr.run(
                folder,
                "eit monitor --frame-rate 8 --write-frames --peep 5,10 --driving-pressure 10,20 --set"
                        + " chest.stretches=[[1,70],[50,120]]",
                Lehr.ROOT.resolve("examples/eit/breathing.csv"));
        assertThat(headings(run)).contains("PEEP trial", "Comparison", "Tidal image", "Regional ventilation delay");
        WebElement cursor = browser.findElement(By.className("cursor"));
        int opening = cursor.getRect().getX();
        browser.findElement(By.tagName("input")).sendKeys(Keys.END);

        assertThat(cursor.getRect().getX()).isGreaterThan(opening + 100);
        assertThat(browser.findElement(By.cssSelector("input ~ figcaption")).getText())
                .endsWith("frame 70 of 70");
        // The same breaths at twice the pressure have half the compliance.
        assertThat(run.result().at("/peepTrial/1/overdistension").asDouble()).isBetween(0.45, 0.55);
        assertThat(folder.resolve("frames.npy")).hasSize(128 + 70 * 32 * 32 * 4);
    }

    @Test
    @Tag("study")
    void anEstimateWithItsUncertainty() {
        assertThat(headings(Lehr.run(folder, "eit reconstruct --prior smooth --evaluations 2", Lehr.THREE_SLICES)))
                .containsSubsequence("What was found", "How sure it is", "Do the data fit?", "Segmentation", "Search");
        List<Integer> tops = browser.findElements(By.cssSelector(".grid svg")).stream()
                .map(map -> map.getRect().getY())
                .toList();
        assertThat(tops).containsExactly(tops.get(0), tops.get(0), tops.get(2), tops.get(2));
        assertThat(browser.findElement(By.cssSelector("[aria-label=Segmentation]"))
                        .getText())
                .contains("resistive", "background", "conductive");
        WebElement settings = browser.findElement(By.cssSelector("details table"));
        assertThat(settings.isDisplayed()).isFalse();
        browser.findElement(By.tagName("summary")).click();
        assertThat(settings.getText()).contains("prior.kind smooth");
    }

    @Test
    @Tag("study")
    void aStudyOfImaging() {
        assertThat(headings(Lehr.run(
                        folder,
                        "eit study --tanks 1 --levels 1,2 --no-baselines --set method=linear",
                        Lehr.ROOT.resolve("examples/eit/tank.toml"))))
                .contains("Score by level", "Are the probabilities true?");
    }

    @Test
    void aPapersTables() {
        assertThat(headings(Lehr.run(folder, "bench paper cobweb --runs 2")))
                .contains("The paper's figures beside ours");
    }

    @Test
    void aBatchWhoseFileNamesLookLikeCodeAndWhoseLinksWork() throws IOException {
        String name = "=1+<script>alert(1)<.case";
        Files.writeString(
                folder.resolve(name), "formula = 'x1^2'\ndimension = 1\nlower = -1\nupper = 1\nevaluations = 50");
        Path jobs = Files.writeString(folder.resolve("jobs.toml"), "[[job]]\nrun = 'minimize'\neach.case = '*.case'");
        Lehr run = Lehr.run(folder.resolve("out"), "batch", jobs).succeeded();
        open(run);

        assertThat(browser.findElements(By.tagName("td")))
                .extracting(WebElement::getText)
                .contains(name);
        assertThat(run.folder().resolve("summary.csv")).content().contains(",'" + name + ",");
        browser.findElement(By.tagName("a")).click();
        assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo(name);
        assertThat(browser.findElements(By.tagName("script"))).isEmpty();
    }

    @Test
    void aCheck() {
        assertThat(headings(Lehr.run(folder, "eit check", Lehr.THREE_SLICES))).contains("Residual by electrode");
    }

    @Test
    void aSimulation() {
        assertThat(headings(Lehr.run(
                        folder,
                        "eit simulate --conductivity background=1 --contact-impedance 0.01",
                        Lehr.THREE_SLICES)))
                .contains("Potentials");
    }

    @Test
    void aMeshWhoseTitleLooksLikeMarkup() throws IOException {
        String title = "<script>alert(1)</script> & <img src=x>";
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                "title = '" + title + "'\ngeometry = {radius = 1, electrodes = 8, electrode_width = 0.3}");
        assertThat(headings(Lehr.run(folder, "eit mesh", file))).startsWith(title);
    }
}
