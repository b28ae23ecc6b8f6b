"""Writes the fields-*.la? files of this folder with laspy and lazrs, an encoder that the command does not use.

Point i of 120 is (i, 7 * i * i mod 101), in chunks of 50, and the last ten are withheld. LasGroupingTest has the fields.
"""
import io
import struct

import laspy
import lazrs
import numpy

for name, version, point_format in [("fields-1", "1.2", 1), ("fields-6", "1.4", 6)]:
    i = numpy.arange(120)
    las = laspy.create(point_format=point_format, file_version=version)
    las.header.scales = numpy.ones(3)
    las.add_extra_dims([
        laspy.ExtraBytesParams("normal", "3u1"),
        laspy.ExtraBytesParams("treeID", "i4", no_data=[2 ** 31 - 1]),
        laspy.ExtraBytesParams("height", "u2", scales=[0.25], offsets=[10]),
        laspy.ExtraBytesParams("crown", "f8")])
    las.X, las.Y = i, 7 * i * i % 101
    las.classification, las.synthetic, las.withheld = i % 4 * (60 if point_format > 5 else 9), i % 2, i >= 110
    las.point_source_id, las.user_data, las.return_number = 65000 + i // 45, 200 + i % 3, 1 + i % 2
    las.number_of_returns = numpy.full(120, 2)
    las.treeID = numpy.where(i % 7 == 0, 2 ** 31 - 1, i % 7 * 100000 - 200000)
    las.height, las.crown = 10 + i % 5 / 4, i % 3 / 2
    if point_format > 5:
        las.scanner_channel = i // 9 % 3
    settings = bytearray(lazrs.LazVlr.new_for_compression(point_format, 17).record_data())
    struct.pack_into("<I", settings, 12, 50)
    las.write(name + ".las")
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
