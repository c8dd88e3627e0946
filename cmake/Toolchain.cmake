include(CheckLinkerFlag)

if(MSVC)
    add_compile_options(/W4 /WX /utf-8)
else()
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast
                        -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers -Werror)
    # GCC 12 sees overlapping copies and unset optionals that are not there, once it inlines the standard library.
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
    endif()
    # Qt needs position-independent code, in which GCC would otherwise inline no function that has a name outside.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
    check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
    if(HAVE_MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
endif()

find_program(CCACHE ccache)
if(CCACHE)
    # Without these settings ccache passes over every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

set(STANDARD_HEADERS <algorithm> <array> <functional> <map> <memory> <optional> <set> <span> <stdexcept> <string>
                     <unordered_map> <vector> <tl/expected.hpp>)
# moc need not wait for the libraries below.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# With the compiler's macros, moc 6.4 reads the C++20 parts of the standard library and fails on them.
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)
