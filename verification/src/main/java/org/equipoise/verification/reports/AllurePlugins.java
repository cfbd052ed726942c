package org.equipoise.verification.reports;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.DefaultConfiguration;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.launch.LaunchPlugin;
import io.qameta.allure.retry.RetryPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import java.util.List;

/**
 * The parts of Allure that the page needs, in the order in which they must run. Allure's own set also reports to
 * Google, and needs libraries for HTTP, XML and Markdown, which the build leaves out.
 */
final class AllurePlugins {
    private AllurePlugins() {}

    // The builder that replaces this constructor always loads the Markdown library.
    @SuppressWarnings("deprecation")
    static Configuration between(AllureReader reader, Aggregator2 last) {
        return new DefaultConfiguration(
                "Equipoise",
                List.of(
                        new JacksonContext(),
                        new FreemarkerContext(),
                        new RandomUidContext(),
                        new TagsPlugin(),
                        new RetryPlugin(),
                        new RetryTrendPlugin(),
                        new HistoryPlugin(),
                        new HistoryTrendPlugin(),
                        new CategoriesPlugin(),
                        new CategoriesTrendPlugin(),
                        new DurationTrendPlugin(),
                        new StatusChartPlugin(),
                        new SuitesPlugin(),
                        new TestsResultsPlugin(),
                        new SummaryPlugin(),
                        new ExecutorPlugin(),
                        new LaunchPlugin(),
                        new Allure1EnvironmentPlugin(),
                        reader,
                        last),
                List.of());
    }
}
