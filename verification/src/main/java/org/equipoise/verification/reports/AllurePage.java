package org.equipoise.verification.reports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.core.InMemoryReportStorage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** index.html: Allure's single-file report, with our screens in it and nothing that reaches the network. */
final class AllurePage {
    /** The tag that loads Google's analytics, and the script that feeds it. */
    private static final Pattern ANALYTICS =
            Pattern.compile("<script async src=\"https:[^>]*></script>|<script>\\s*window\\.dataLayer[^<]*</script>");

    private static final Pattern STYLES = Pattern.compile("(?<=data:text/css;base64,)[^\"]++");

    /** Allure embeds its icon font in five formats, which is 1.9 MB. Every browser reads the smallest. */
    private static final Pattern FONTS =
            Pattern.compile("src:url\\(data:application/vnd.ms-fontobject[^}]*?(url\\(data:font/woff2[^)]*+\\))[^}]*+");

    /** The policy has the browser itself refuse every request, whatever a later Allure adds to its page. */
    private static final String HEAD = """
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src data: blob: 'unsafe-inline' 'unsafe-eval'">
            <meta name="viewport" content="width=device-width, initial-scale=1">""";

    private AllurePage() {}

    /** @param screens the HTML that page.js shows, by name */
    static void generate(Path results, Map<String, String> screens, Path folder) throws IOException {
        AllureReader reader = new AllureReader();
        // The history is taken from among the page's files, which saves generating the report twice.
        Map<String, String> history = new HashMap<>();
        Aggregator2 last = (configuration, launches, storage) -> {
            history.putAll(((InMemoryReportStorage) storage).getReportDataFiles());
            // The page never reads this file, as each check carries its own past.
            storage.addDataJson(AllureHistory.CHECKS, Map.of());
        };
        new ReportGenerator(AllurePlugins.between(reader, last)).generateSingleFile(folder, List.of(results));
        AllureHistory.save(history, folder);
        StringBuilder ours = new StringBuilder("<style>\n" + resource("page.css") + "</style>\n");
        screens.forEach((name, html) -> ours.append("<template id=\"" + name + "\">" + html + "</template>\n"));
        ours.append("<template id=\"attachments\">" + packed(reader.attachments()) + "</template>\n");
        ours.append("<script>\n" + resource("page.js") + "</script>\n</body>");
        Path page = folder.resolve("index.html");
        String plain = ANALYTICS.matcher(Files.readString(page)).replaceAll("");
        Files.writeString(
                page,
                STYLES.matcher(plain)
                        .replaceFirst(styles -> withOneFont(styles.group()))
                        .replace("<meta charset=\"utf-8\">", HEAD)
                        .replace("</body>", ours));
    }

    private static String withOneFont(String encoded) {
        String styles = new String(Base64.getDecoder().decode(encoded), UTF_8);
        return Base64.getEncoder()
                .encodeToString(FONTS.matcher(styles).replaceFirst("src:$1").getBytes(UTF_8));
    }

    /** Plots are much alike, so together they compress to a fraction. Each character stands for one byte. */
    private static String packed(Map<String, Path> attachments) throws IOException {
        Map<String, String> contents = new LinkedHashMap<>();
        for (Map.Entry<String, Path> file : attachments.entrySet()) {
            contents.put("data/attachments/" + file.getKey(), Files.readString(file.getValue(), ISO_8859_1));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write(new ObjectMapper().writeValueAsBytes(contents));
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String resource(String name) throws IOException {
        try (InputStream text = Objects.requireNonNull(AllurePage.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
