package binnacle.certification;

import binnacle.sc.Picture;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The fingerprint of a picture: the SHA-256 of its pixels as red, green, blue and alpha bytes, top row first. */
// [impl->req~frame-hashes~1]
public final class FrameHash {
    private FrameHash() {}

    /** The hash in 64 hexadecimal digits. */
    public static String of(Picture picture) {
        MessageDigest digest = sha256();
        ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * picture.width());
        for (int argb : picture.pixels()) {
            if (!row.putInt(Integer.rotateLeft(argb, Byte.SIZE)).hasRemaining()) {
                digest.update(row.clear().array());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
