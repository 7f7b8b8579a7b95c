<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Faulty">
 <namedType name="NoType"/>
 <namedType name="Direct"><sequence/></namedType>
 <namedType name="Slip" type="asnx:INTEGR"/>
 <namedType name="Prefix" type="no:Such"/>
 <namedValue name="five" type="asnx:INTEGER" literalValue="five"/>
</asnx:module>
