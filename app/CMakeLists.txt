add_compile_definitions(TUOGUAN_VERSION="${PROJECT_VERSION}")

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(tuoguan-cli ${commands})
target_link_libraries(tuoguan-cli PRIVATE demo Qt6::Gui CLI11::CLI11)
optimise_lightly(tuoguan-cli)

add_executable(tuoguan WIN32 window/main.cpp)
target_link_libraries(tuoguan PRIVATE views)
