add_layer(store)
target_link_libraries(store PUBLIC formats PRIVATE Qt6::Sql PkgConfig::msgpack PkgConfig::pq PkgConfig::sodium PkgConfig::zstd)
target_precompile_headers(store PRIVATE ${STANDARD_HEADERS} <QVariant>)
