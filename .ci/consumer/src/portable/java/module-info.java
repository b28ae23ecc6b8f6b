module example {
    requires io.github.vqhull;
    requires io.github.vqhull.jts;
    requires org.locationtech.jts;
}
