<!-- A name is written with its module only where it would otherwise mean something else -->
<modules>
 <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:e="urn:example:east" xmlns:w="urn:example:west" name="Middle">
  <import name="West" namespace="urn:example:west"/>
  <import namespace="urn:example:east" identifier="2.999.5"/>
  <import name="Spare"/>
  <namedType name="Own" type="asnx:NULL"/>
  <namedType name="Both">
   <type>
    <sequence>
     <element name="east"><type ref="e:Gate" context="urn:example:id:east"/></element>
     <element name="west" type="w:Gate"/>
     <element name="only" type="e:Only"/>
     <element name="own" type="Own"/>
     <element ref="e:post"/>
    </sequence>
   </type>
  </namedType>
  <namedValue name="high" type="asnx:INTEGER" literalValue="9"/>
  <namedValue name="level" value="high">
   <type><namedNumberList><namedNumber name="high" number="1"/></namedNumberList></type>
  </namedValue>
 </asnx:module>
 <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="East" identifier="2.999.5" schemaIdentity="urn:example:id:east" targetNamespace="urn:example:east">
  <namedType name="Gate" type="asnx:NULL"/>
  <namedType name="Only" type="asnx:NULL"/>
  <element name="post" type="asnx:REAL"/>
 </asnx:module>
 <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="West" targetNamespace="urn:example:west" targetPrefix="w" tagDefault="implicit" extensibilityImplied="1">
  <namedType name="Gate" type="asnx:BOOLEAN"/>
 </asnx:module>
 <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Spare" tagDefault="explicit"/>
</modules>
