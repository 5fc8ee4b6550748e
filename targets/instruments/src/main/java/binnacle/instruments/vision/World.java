package binnacle.instruments.vision;

import binnacle.flightdata.terrain.Runways;
import binnacle.flightdata.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/** What the instruments that show the ground share: its data, and the memory in which one at a time draws it. */
public final class World {
    final Terrain terrain;
    final Runways runways;
    final boolean generated;
    /** Whether a frame waits until its terrain is loaded. */
    boolean waits = true;

    final TerrainColors colors;
    final Facets facets;
    final Mesher mesher;
    final TerrainPainter painter;

    /** It draws in the memory of another, if one is given. */
    public World(Terrain terrain, Runways runways, boolean generated, @Nullable World lender) {
        colors = lender == null ? new TerrainColors() : lender.colors;
        facets = lender == null ? new Facets(colors) : lender.facets;
        painter = lender == null ? new TerrainPainter(facets) : lender.painter;
        this.terrain = terrain;
        this.runways = runways;
        this.generated = generated;
        mesher = new Mesher(terrain, facets);
    }

    public void setWaiting(boolean waiting) {
        waits = waiting;
    }

    public void close() {
        terrain.close();
    }
}
