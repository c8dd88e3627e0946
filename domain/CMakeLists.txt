add_layer(domain)
target_link_libraries(domain PUBLIC tl::expected PRIVATE Boost::headers)
target_precompile_headers(domain PRIVATE ${STANDARD_HEADERS})
