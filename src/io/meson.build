io_dep = model_dep
