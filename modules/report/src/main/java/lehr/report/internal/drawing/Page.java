package lehr.report.internal.drawing;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** One report: a title, key figures, then sections of figures and tables. */
public final class Page {
    private static final String STYLE = """
            body{font:15px/1.45 system-ui,sans-serif;color:#1d2530;background:#fff}
            body{max-width:1180px;margin:0 auto;padding:24px}
            h1{font-size:25px;line-height:1.25;margin:0 0 4px;overflow-wrap:anywhere}
            h2{font-size:19px;margin:34px 0 12px;padding-bottom:4px;border-bottom:1px solid #d9dee5}
            h3{font-size:15px;margin:0 0 4px}
            .quiet,figcaption,dt{color:#556070}
            .warning{background:#fff4e0;border-left:4px solid #d55e00;padding:8px 12px}
            dl{display:flex;flex-wrap:wrap;gap:10px;margin:18px 0}
            dl div{background:#f2f5f8;border-radius:6px;padding:8px 16px}
            dt,figcaption{font-size:13px}
            dd{margin:0;font-size:20px;font-weight:600}
            section{display:flex;flex-wrap:wrap;gap:24px;align-items:flex-start}
            figure{margin:0;flex:1 1 340px;max-width:578px}
            figure.wide{flex-basis:100%;max-width:100%;overflow-x:auto}
            figure.small,figure.half{flex:1 1 40%;min-width:300px}
            figure.narrow{overflow-x:auto}
            section>p{flex-basis:100%;margin:0 0 -12px}
            section>dl{flex-basis:100%;margin:0}
            summary{cursor:pointer;margin:34px 0 12px;padding-bottom:4px;border-bottom:1px solid #d9dee5}
            summary h2{display:inline;border:0}
            .answers{flex:1 1 340px;min-width:0}
            .answers p{margin:0 0 14px}
            .answers figure{margin-bottom:18px}
            .answers th,.answers td{padding-right:14px;overflow-wrap:normal}
            .grid{flex:1 1 340px;display:grid;grid-template-columns:1fr 1fr;gap:0 16px}
            .grid figure{display:grid;grid-row:span 3;grid-template-rows:subgrid;min-width:0;margin-bottom:12px}
            .grid text{font-size:17px}
            tr.marked{background:#e3f0f9;font-weight:600}
            tr.failed{background:#ffe3d3;font-weight:600}
            @media(min-width:1200px){figure.small{flex-basis:20%;min-width:0}figure.small text{font-size:15px}}
            input[type=range]{width:100%}
            svg,canvas{width:100%;height:auto;display:block}
            canvas{cursor:grab;touch-action:pan-y}
            table{border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}
            th,td{text-align:left;padding:3px 22px 3px 0;border-bottom:1px solid #e8ebef;overflow-wrap:anywhere}
            td:first-child:not(:last-child){white-space:nowrap}
            """;

    /** A slider's options hold a picture and a caption each. No user's text is ever part of the script. */
    private static final String SCRIPT = """
            for (const slider of document.querySelectorAll('input[type=range]')) {
              const figure = slider.closest('figure');
              slider.addEventListener('input', () => {
                const step = figure.querySelectorAll('data')[slider.value];
                figure.querySelector('image').setAttribute('href', step.value);
                figure.querySelector('figcaption').textContent = step.textContent;
                const cursor = figure.querySelector('.cursor');
                cursor?.setAttribute('transform', `translate(${cursor.dataset.travel * slider.value / slider.max})`);
              });
            }
            """;

    private final String title;
    private final Markup body = new Markup();

    /** How many elements the current section has left open. */
    private int depth;

    private final Set<String> scripts = new LinkedHashSet<>();

    /** Starts a page. */
    public Page(String title, String subtitle) {
        this.title = title;
        body.element("h1", title).element("div", subtitle, "class", "quiet");
    }

    /** A row of key figures; labels and values alternate. */
    public Page keyFigures(String... labelsAndValues) {
        body.open("dl");
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            body.open("div")
                    .element("dt", labelsAndValues[i])
                    .element("dd", labelsAndValues[i + 1])
                    .close();
        }
        body.close();
        return this;
    }

    /** Something that the reader must not miss. */
    public Page warning(String text) {
        body.element("p", text, "class", "warning");
        return this;
    }

    /** Starts a section, whose figures flow side by side. */
    public Page section(String heading) {
        endSection();
        body.element("h2", heading).open("section");
        depth = 1;
        return this;
    }

    /** Starts a section that shows only its heading until the reader opens it. */
    public Page foldedSection(String heading) {
        endSection();
        body.open("details").open("summary").element("h2", heading).close().open("section");
        depth = 2;
        return this;
    }

    /** Whatever the content adds, in one column that stands beside a figure. */
    public Page column(Runnable content) {
        return group("answers", content);
    }

    /** The figures that the content adds, two abreast in the room of one, with their pictures level. */
    public Page grid(Runnable content) {
        return group("grid", content);
    }

    private Page group(String style, Runnable content) {
        body.open("div", "class", style);
        content.run();
        body.close();
        return this;
    }

    /** A heading and a paragraph, in a {@link #column}. */
    public Page paragraph(String heading, String text) {
        body.element("h3", heading).element("p", text);
        return this;
    }

    /** Starts a section with a line that explains it. */
    public Page section(String heading, String introduction) {
        section(heading).body.element("p", introduction, "class", "quiet");
        return this;
    }

    /** A picture or a chart, and how to read it. */
    public Page figure(String heading, Markup picture, String caption) {
        return figure("", heading, picture, caption);
    }

    /** A picture whose first bitmap a slider swaps for each of these PNGs, with their captions. It opens on one. */
    public Page slider(String heading, Markup picture, List<byte[]> bitmaps, List<String> captions, int start) {
        scripts.add(SCRIPT);
        body.open("figure")
                .element("h3", heading)
                .add(picture)
                .empty(
                        "input",
                        "type",
                        "range",
                        "min",
                        0,
                        "max",
                        bitmaps.size() - 1,
                        "value",
                        start,
                        "autocomplete",
                        "off",
                        "aria-label",
                        heading);
        for (int i = 0; i < bitmaps.size(); i++) {
            body.element(
                    "data",
                    captions.get(i),
                    "hidden",
                    "",
                    "value",
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(bitmaps.get(i)));
        }
        body.element("figcaption", captions.get(start)).close();
        return this;
    }

    /** A view in three dimensions, which the reader can turn. */
    public Page turnable(String heading, TurnableView view, String caption) {
        scripts.add(TurnableView.SCRIPT);
        return figure(heading, view.markup(heading), caption);
    }

    /** One of four that share a row. */
    public Page smallFigure(String heading, Markup picture, String caption) {
        return figure("small", heading, picture, caption);
    }

    /** One of two that share a row. */
    public Page halfFigure(String heading, Markup picture, String caption) {
        return figure("half", heading, picture, caption);
    }

    /** One across the page. */
    public Page wideFigure(Markup picture, String caption) {
        return figure("wide", "", picture, caption);
    }

    private Page figure(String size, String heading, Markup picture, String caption) {
        body.open("figure", "class", size);
        if (!heading.isEmpty()) {
            body.element("h3", heading);
        }
        body.add(picture).element("figcaption", caption).close();
        return this;
    }

    /** A table across the page. */
    public Page table(List<String> header, List<List<String>> rows) {
        return table(header, rows, row -> "");
    }

    /** The same, with each row's style: "marked", "failed" or none. */
    public Page table(List<String> header, List<List<String>> rows, IntFunction<String> style) {
        return table("wide", header, rows, style, row -> "");
    }

    /** The same, where a row's first cell links to a page beside this one, unless that is empty. */
    public Page linkedTable(
            List<String> header, List<List<String>> rows, IntFunction<String> style, IntFunction<String> link) {
        return table("wide", header, rows, style, link);
    }

    /** A table that flows beside others. */
    public Page narrowTable(List<String> header, List<List<String>> rows) {
        return table("narrow", header, rows, row -> "", row -> "");
    }

    private Page table(
            String size,
            List<String> header,
            List<List<String>> rows,
            IntFunction<String> style,
            IntFunction<String> link) {
        body.open("figure", "class", size).open("table").open("tr");
        header.forEach(name -> body.element("th", name));
        body.close();
        for (int i = 0; i < rows.size(); i++) {
            body.open("tr", "class", style.apply(i));
            if (!link.apply(i).isEmpty()) {
                body.open("td")
                        .element("a", rows.get(i).get(0), "href", link.apply(i))
                        .close();
            }
            rows.get(i).stream().skip(link.apply(i).isEmpty() ? 0 : 1).forEach(cell -> body.element("td", cell));
            body.close();
        }
        body.close().close();
        return this;
    }

    /** The finished page. */
    public String html() {
        endSection();
        String script = String.join("", scripts);
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
                + " img-src data:; style-src 'unsafe-inline'"
                + (script.isEmpty() ? "" : "; script-src 'sha256-" + hash(script) + "'") + "\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + new Markup().element("title", title)
                + "<style>\n" + STYLE + "</style>\n</head>\n<body>\n" + body
                + (script.isEmpty() ? "" : "<script>" + script + "</script>\n") + "</body>\n</html>\n";
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private void endSection() {
        for (; depth > 0; depth--) {
            body.close();
        }
    }
}
