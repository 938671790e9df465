.. list-table::
   :header-rows: 1

   * -
     - In all
     - Exact checker
     - Checker of trials
     - Core-hours
   * - records
     - 968
     - 264
     - 704
     - 4.7
   * - codes of the paper
     - 35
     - 22
     - 13
     - 0.4
