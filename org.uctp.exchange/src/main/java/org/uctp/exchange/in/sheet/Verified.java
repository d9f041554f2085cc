package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** Unpacks a part, and fails as soon as it shows that the part is not what the workbook's directory says. */
final class Verified extends CheckedInputStream {
    private final ZipEntry part;
    private long size;

    Verified(ZipEntry part, InputStream unpacked) {
        super(unpacked, new CRC32());
        this.part = part;
    }

    @Override
    public int read() throws IOException {
        int next = super.read();
        verify(next < 0 ? -1 : 1);
        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        verify(count);
        return count;
    }

    private void verify(int count) throws ZipException {
        size += Math.max(0, count);
        boolean differs = size != part.getSize() || getChecksum().getValue() != part.getCrc();
        if (size > part.getSize() || (count < 0 && differs)) {
            throw new ZipException(part.getName() + " is not what the directory says");
        }
    }
}
