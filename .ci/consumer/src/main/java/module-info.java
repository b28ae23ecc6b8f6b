module example {
    requires io.github.vqhull;
}
