package binnacle.sc.data;

import binnacle.sc.stages.Batch;

/** What every batch that is lent to a user's stage has. */
public class StageBatch implements Batch {
    public StageState stages = new StageState();
    public int count;

    @Override
    public final int count() {
        return count;
    }

    @Override
    public final float uniform(int index) {
        return stages.uniforms[index];
    }
}
