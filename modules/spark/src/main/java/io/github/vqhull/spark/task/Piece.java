package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;

/** What a handle stands for: some points, and all that two earlier handles do. If left is empty, so is right. */
record Piece(Ring points, long left, long right) {}
