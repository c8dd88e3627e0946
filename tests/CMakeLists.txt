find_package(rapidcheck REQUIRED)

# Tests spend their time compiling, not running.
if(NOT MSVC)
    add_compile_options(-O0)
endif()
# A unity build includes each test file, so GCC takes it for a header that leaks its unnamed namespace.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

add_library(test_support STATIC support/server.cpp support/small_fund.cpp support/suites.cpp)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC domain Qt6::Test rapidcheck)
target_compile_definitions(test_support PUBLIC PROJECT_FOLDER="${PROJECT_SOURCE_DIR}")

# A test keeps away from the user's own keychain.
function(add_suite name folder suite engine)
    add_test(NAME ${name} COMMAND ${folder}_tests ${suite})
    set(environment QT_QPA_PLATFORM=offscreen RC_PARAMS=seed=20261221 TUOGUAN_ENGINE=${engine}
                    DBUS_SESSION_BUS_ADDRESS=disabled:)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endfunction()

# One program a folder, since linking is slow, and one ctest test for each *_test.cpp in it.
function(add_test_program folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${folder}_tests ${sources})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${folder}_tests PRIVATE test_support ${ARGN})
    target_precompile_headers(${folder}_tests PRIVATE ${STANDARD_HEADERS} <QTest>)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
        get_filename_component(suite ${source} NAME_WE)
        add_suite(${folder}/${suite} ${folder} ${suite} sqlite)
        if(folder STREQUAL "desk" AND NOT suite MATCHES "^(server|template_limits|saved_ways)_test$")
            add_suite(postgresql/${suite} ${folder} ${suite} postgresql)
        endif()
    endforeach()
endfunction()

add_library(fuzz_targets STATIC fuzz/targets.cpp)
target_include_directories(fuzz_targets PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(fuzz_targets PUBLIC formats)
target_compile_definitions(fuzz_targets PRIVATE PROJECT_FOLDER="${PROJECT_SOURCE_DIR}")
# Only the preset fuzz can link it.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/entry.cpp)
target_link_libraries(fuzzer PRIVATE fuzz_targets)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

foreach(bench window_bench year_bench)
    add_executable(${bench} EXCLUDE_FROM_ALL bench/${bench}.cpp)
    target_link_libraries(${bench} PRIVATE domain formats store desk demo)
    target_compile_options(${bench} PRIVATE -O2) # Or the linker would keep its slow copies of templates.
endforeach()
target_link_libraries(window_bench PRIVATE views)

add_executable(screenshots EXCLUDE_FROM_ALL bench/screenshots.cpp views/operator.cpp)
target_link_libraries(screenshots PRIVATE test_support views)

add_test_program(domain)
add_test_program(formats fuzz_targets Qt6::Gui)
add_test_program(desk demo Qt6::Gui)
set_target_properties(desk_tests PROPERTIES ENABLE_EXPORTS ON) # For disk_faults.cpp.
add_test_program(cli)
add_dependencies(cli_tests tuoguan-cli)
target_compile_definitions(cli_tests PRIVATE CLI_PROGRAM="$<TARGET_FILE:tuoguan-cli>")
add_test_program(views views)

add_test(NAME package/package_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/package_test.sh ${PROJECT_BINARY_DIR}
                                           ${PROJECT_SOURCE_DIR}/../shared/scenario)
