"""An audition's score sheet on screen. `sheet_list.SheetList` chooses among a trainee's; `page.SheetPage` shows one."""
