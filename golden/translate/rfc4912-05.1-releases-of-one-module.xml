<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Almanac"
             identifier="2.999.2030"
             tagDefault="explicit">

  <namedType name="Days" type="asnx:INTEGER"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Almanac"
             identifier="2.999.2031"
             tagDefault="explicit">

  <namedType name="Days" type="asnx:REAL"/>

</asnx:module>
</modules>
