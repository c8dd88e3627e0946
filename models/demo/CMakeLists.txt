add_layer(demo)
target_link_libraries(demo PUBLIC desk)
optimise_lightly(demo)
