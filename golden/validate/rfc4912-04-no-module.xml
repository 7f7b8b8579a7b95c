<modules/> <!-- ERROR asnx/structure "modules" "holds no module" -->
