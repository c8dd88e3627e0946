add_layer(desk)
target_link_libraries(desk PUBLIC store PRIVATE Threads::Threads)
target_link_libraries(desk INTERFACE $<TARGET_NAME_IF_EXISTS:PkgConfig::jemalloc>)
target_precompile_headers(desk PRIVATE ${STANDARD_HEADERS} <QVariant> <QDir>)
