add_layer(demo)
target_link_libraries(demo PUBLIC tables)
optimise_lightly(demo)
