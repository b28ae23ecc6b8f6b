"""Writes the LAZ files of this folder with laspy and lazrs, an encoder that the command does not use.

Point i is (i, 7 * i * i mod 101), in chunks of 50. Every third is at the edge of its flight line. The last ten of the
120 are withheld.
"""
import io
import struct

import laspy
import lazrs
import numpy

for name, version, point_format, item_version in [
    ("items-1", "1.2", 0, 1), ("items-2", "1.2", 1, 2), ("layered", "1.4", 6, 3)]:
    i = numpy.arange(120)
    las = laspy.create(point_format=point_format, file_version=version)
    las.header.scales = numpy.ones(3)
    las.X, las.Y = i, 7 * i * i % 101
    las.edge_of_flight_line, las.return_number, las.withheld = i % 3 == 0, 1 + i % 2, i >= 110
    settings = bytearray(lazrs.LazVlr.new_for_compression(point_format, 0).record_data())
    struct.pack_into("<I", settings, 12, 50)
    struct.pack_into("<H", settings, 38, item_version)
    las.vlrs.append(laspy.VLR("laszip encoded", 22204, record_data=bytes(settings)))
    plain = io.BytesIO()
    las.write(plain, do_compress=False)
    head = bytearray(plain.getvalue()[:struct.unpack_from("<I", plain.getvalue(), 96)[0]])
    head[104] |= 0x80
    with open(name + ".laz", "wb") as file:
        file.write(head)
        compressor = lazrs.LasZipCompressor(file, lazrs.LazVlr(bytes(settings)))
        compressor.compress_many(las.points.array.tobytes())
        compressor.done()
