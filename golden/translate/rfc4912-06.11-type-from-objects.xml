<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Menus">

  <namedClass name="COURSE">
    <class>
      <typeField name="Dish"/>
      <valueField name="price" type="asnx:INTEGER"/>
      <optional>
        <valueSetField name="Sizes" type="asnx:INTEGER"/>
      </optional>
      <optional>
        <objectField name="next" class="COURSE"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="pie" class="COURSE">
    <object>
      <field name="Dish" type="asnx:BOOLEAN"/>
      <field name="price" literalValue="5"/>
      <field name="Sizes">
        <valueSet>
          <literalValue>1</literalValue>
        </valueSet>
      </field>
    </object>
  </namedObject>

  <namedObject name="soup" class="COURSE">
    <object>
      <field name="Dish" type="asnx:REAL"/>
      <field name="price" literalValue="3"/>
      <field name="next" object="pie"/>
    </object>
  </namedObject>

  <namedObjectSet name="Lunch" class="COURSE">
    <objectSet>
      <union>
        <object ref="soup"/>
        <object ref="pie"/>
      </union>
    </objectSet>
  </namedObjectSet>

  <namedType name="TypeOfObject">
    <type>
      <fromObjects object="soup" fieldName="Dish"/>
    </type>
  </namedType>

  <namedType name="Linked">
    <type>
      <fromObjects object="soup" fieldName="next/Dish"/>
    </type>
  </namedType>

  <namedType name="SetOfObject">
    <type>
      <fromObjects object="pie" fieldName="Sizes"/>
    </type>
  </namedType>

  <namedType name="ValuesOfSet">
    <type>
      <fromObjects objectSet="Lunch" fieldName="price"/>
    </type>
  </namedType>

</asnx:module>
