<!-- A set or a list goes on one line up to a width of 60 -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Widths">
 <namedType name="Fits">
  <type><constrained type="asnx:IA5String"><union>
   <literalValue>aaaaaaaaaaaaaaaaaaaaaaaaaaaa</literalValue><literalValue>bbbbbbbbbbbbbbbbbbbbbbbbbbbb</literalValue>
  </union></constrained></type>
 </namedType>
 <namedType name="Breaks">
  <type><constrained type="asnx:IA5String"><union>
   <literalValue>aaaaaaaaaaaaaaaaaaaaaaaaaaaa</literalValue><literalValue>bbbbbbbbbbbbbbbbbbbbbbbbbbbbb</literalValue>
  </union></constrained></type>
 </namedType>
 <namedType name="Words"><type><list><item name="w" type="asnx:NCName"/></list></type></namedType>
 <namedValue name="fits" type="Words" literalValue="aaaaaaaaaaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbbbbbbbbbb"/>
 <namedValue name="breaks" type="Words" literalValue="aaaaaaaaaaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbbbbbbbbbbb"/>
</asnx:module>
