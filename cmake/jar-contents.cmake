# Lays out what a classifier jar holds, in the folder `jar`.

# The folder's name is no Java package, so modules do not hide it and shading does not move it.
function(add_kernel jar classifier library)
  cmake_path(GET library FILENAME name)
  set(resources "${jar}/META-INF/vqhull/${classifier}")
  file(MAKE_DIRECTORY "${resources}")
  file(REAL_PATH "${library}" built)
  file(COPY_FILE "${built}" "${resources}/${name}" ONLY_IF_DIFFERENT)
  file(SHA256 "${built}" sum)
  file(CONFIGURE OUTPUT "${resources}/${name}.sha256" CONTENT "${sum}")
endfunction()

# The module holds no code. It is declared because jlink takes no automatic module.
function(make_module jar classifier)
  file(COPY "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../LICENSE" DESTINATION "${jar}/META-INF")
  if(NOT EXISTS "${jar}/module-info.class")
    string(REPLACE "-" "." name "io.github.vqhull.${classifier}")
    file(WRITE "${jar}-source/module-info.java" "module ${name} {}\n")
    execute_process(COMMAND "${JAVA_HOME}/bin/javac" -J-XX:TieredStopAtLevel=1 --release 17 -Xlint:-module
      -d "${jar}" "${jar}-source/module-info.java" COMMAND_ERROR_IS_FATAL ANY)
  endif()
endfunction()
