add_layer(desk)
target_link_libraries(desk PUBLIC store PRIVATE Qt6::Concurrent)
target_precompile_headers(desk PRIVATE ${STANDARD_HEADERS} <QVariant> <QDir>)
