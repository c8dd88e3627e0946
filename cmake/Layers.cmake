# Makes the current folder a library. Its headers are included by their path from the project's root, through a link
# that only its dependents are shown, so that an include from a layer above fails to build.
function(add_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(${name} STATIC ${sources})

    if(WIN32) # Links need a privilege there.
        target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
        return()
    endif()
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    set(root ${PROJECT_BINARY_DIR}/layers/${name})
    get_filename_component(parent ${root}/${folder} DIRECTORY)
    file(MAKE_DIRECTORY ${parent})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${folder} SYMBOLIC)
    target_include_directories(${name} PUBLIC ${root})
endfunction()

# For code that waits on a person rather than computes. It builds in about half the time.
function(optimise_lightly name)
    if(NOT MSVC)
        target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1 -fno-inline>)
    endif()
endfunction()
