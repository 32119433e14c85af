ld_dir('../dump', '%s', '%s');
rdf_loader_run();
checkpoint;
