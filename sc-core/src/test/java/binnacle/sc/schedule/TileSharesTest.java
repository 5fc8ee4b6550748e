package binnacle.sc.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TileSharesTest {
    private static List<Integer> places(long range) {
        return IntStream.range(TileShares.start(range), TileShares.end(range))
                .boxed()
                .toList();
    }

    @Test
    void everyTileIsClaimedOnceWhicheverThreadsAsk() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            int threads = 1 + random.nextInt(9);
            int count = random.nextInt(300);
            TileShares shares = new TileShares(threads, 1 + random.nextInt(16));
            List<Integer> claimed = new ArrayList<>();
            shares.offer(count);
            while (!shares.isEmpty()) {
                List<Integer> next = places(shares.claim(random.nextInt(threads)));
                assertThat(next).isNotEmpty();
                claimed.addAll(next);
            }
            assertThat(shares.claim(0)).isEqualTo(TileShares.NONE);
            assertThat(claimed.stream().sorted())
                    .isEqualTo(IntStream.range(0, count).boxed().toList());
        }
    }

    @Test
    void aThreadEmptiesItsOwnShareBeforeItTakesFromTheStartOfAnother() {
        TileShares shares = new TileShares(2, 1);
        shares.offer(6);
        assertThat(IntStream.range(0, 6).map(turn -> TileShares.start(shares.claim(0))))
                .containsExactly(2, 1, 0, 3, 4, 5);
    }

    @Test
    void oneShareGoesOutInOrderToAllThreads() {
        TileShares shares = new TileShares(1, 1);
        shares.offer(4);
        assertThat(IntStream.range(0, 4).map(thread -> TileShares.start(shares.claim(thread))))
                .containsExactly(3, 2, 1, 0);
    }

    @Test
    void claimsShrinkTowardsTheEnd() {
        TileShares shares = new TileShares(1, 5);
        shares.offer(28);
        assertThat(IntStream.range(0, 6).map(turn -> places(shares.claim(0)).size()))
                .containsExactly(5, 5, 4, 3, 2, 2);
    }
}
