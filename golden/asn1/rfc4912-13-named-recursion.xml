<!-- An expansion that is recursive, or that has a dummy reference, keeps its name -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Recursion">
 <namedType name="Doll">
  <type><expanded name="Nesting"><type><sequence>
   <element name="paint"><type explicit="true"><expanded type="asnx:BOOLEAN"/></type></element>
   <element name="glaze"><type explicit="true" ref="asnx:BOOLEAN"/></element>
   <element name="wood"><type explicit="true" ref="asnx:REAL"/></element>
   <optional><element name="inner"><type ancestor="2"/></element></optional>
  </sequence></type></expanded></type>
 </namedType>
</asnx:module>
