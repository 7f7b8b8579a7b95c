<!-- The shortest VALUES instruction is written, or none -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Items">
 <namedType name="None"><type><enumerated><enumeration name="up"/><extension><enumeration name="down" number="-1"/></extension></enumerated></type></namedType>
 <namedType name="One"><type><enumerated><enumeration name="up"/><enumeration name="Down"/></enumerated></type></namedType>
 <namedType name="Capitalized">
  <type><namedBitList><namedBit name="Up" bit="0"/><namedBit name="Down" bit="1"/><namedBit name="Across" bit="2"/><namedBit name="b_t" bit="3"/></namedBitList></type>
 </namedType>
 <namedType name="Uppercased">
  <type><namedNumberList><namedNumber name="UP" identifier="up" number="1"/><namedNumber name="DOWN" identifier="down" number="-1"/></namedNumberList></type>
 </namedType>
</asnx:module>
