# Highway's headers suit every processor, but their neighbours on the host do not. So a cross
# compiler is shown a folder that holds nothing but a link to them.
if(NOT VQHULL_HIGHWAY_INCLUDE_DIR)
  find_path(host_headers hwy/foreach_target.h PATHS /usr/local/include /usr/include
    NO_CMAKE_FIND_ROOT_PATH NO_CACHE)
  if(host_headers)
    set(VQHULL_HIGHWAY_INCLUDE_DIR "${CMAKE_BINARY_DIR}/highway" CACHE PATH "The folder that holds hwy/")
    file(MAKE_DIRECTORY "${VQHULL_HIGHWAY_INCLUDE_DIR}")
    file(CREATE_LINK "${host_headers}/hwy" "${VQHULL_HIGHWAY_INCLUDE_DIR}/hwy" SYMBOLIC)
  endif()
endif()
