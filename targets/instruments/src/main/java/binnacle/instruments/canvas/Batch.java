package binnacle.instruments.canvas;

/** A run of the mesh's triangles that one call draws. */
final class Batch {
    final Clip clip = new Clip();
    Paint paint = Paint.OPAQUE;
    int firstVertex;
    int vertexCount;
}
