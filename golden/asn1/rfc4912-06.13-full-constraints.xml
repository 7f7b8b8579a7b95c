<!-- The full form where the compact one would do, ends that state MIN and MAX, and padded paths -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Full">
 <namedType name="Sized">
  <type>
   <constrained>
    <type><setOf><element name="flag" type="asnx:BOOLEAN"/></setOf></type>
    <size><range><minInclusive literalValue="1"/><maxInclusive/></range></size>
   </constrained>
  </type>
 </namedType>
 <namedType name="Ends"><type><constrained type="asnx:INTEGER"><range><minInclusive/><maxExclusive><literalValue>0</literalValue></maxExclusive></range></constrained></type></namedType>
 <namedObjectSet name="Known" class="asnx:TYPE-IDENTIFIER"><objectSet><extension/></objectSet></namedObjectSet>
 <namedType name="Related">
  <type>
   <sequence>
    <element name="Head">
     <type>
      <sequence>
       <attribute name="ID" identifier="id">
        <type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/></type><table><objectSet ref="Known"/></table></constrained></type>
       </attribute>
      </sequence>
     </type>
    </element>
    <element name="body">
     <type>
      <constrained>
       <type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type>
       <table objectSet="Known"><restrictBy> Head / @ID </restrictBy><restrictBy>../ Head/@ID</restrictBy></table>
      </constrained>
     </type>
    </element>
   </sequence>
  </type>
 </namedType>
</asnx:module>
