from reporting.analysis import links as links
