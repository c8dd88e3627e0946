add_layer(demo)
target_link_libraries(demo PUBLIC tables PRIVATE Qt6::Gui)
optimise_lightly(demo)
