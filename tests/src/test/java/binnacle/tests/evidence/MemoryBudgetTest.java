package binnacle.tests.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.instruments.panel.PanelLayout;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

// [utest->req~heap-budget~1]
class MemoryBudgetTest {
    @Test
    void everyBuiltInPanelFitsTheSmallHeapAndThenAllocatesNothing(@TempDir Path folder) throws Exception {
        Section budget = MemoryBudget.measure(folder);
        assertThat(budget.rows()).hasSize(1 + PanelLayout.BUILT_IN_NAMES.size());
        assertThat(budget.passed()).as("%s", budget.rows()).isTrue();
    }
}
