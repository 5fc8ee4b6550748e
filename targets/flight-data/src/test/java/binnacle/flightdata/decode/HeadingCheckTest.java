package binnacle.flightdata.decode;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeadingCheckTest {
    private final HeadingCheck check = new HeadingCheck();

    @Test
    void aTenthOfTheTrackIsDoubtedUntilAHeadingDisprovesIt() {
        check.setTrack(164.5, 2);
        assertThat(check.doubts(20)).isFalse();
        assertThat(check.doubts(16.4)).isTrue();
        assertThat(check.doubts(20)).isTrue();
        assertThat(check.doubts(37)).isFalse();
        assertThat(check.doubts(16.4)).isTrue();
        check.setTrack(17, 2);
        assertThat(check.doubts(16.4)).isFalse();
    }

    @Test
    void northIsNotDoubtedForBeingATenthOfItself() {
        check.setTrack(0, 2);
        assertThat(check.doubts(0)).isFalse();
    }
}
