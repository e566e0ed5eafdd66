from attestate.cli import main

main()
